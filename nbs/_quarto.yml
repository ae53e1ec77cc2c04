project:
  type: website

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    code-copy: true
    grid: { body-width: 940px, margin-width: 200px } # fits 120 characters of code

# For the README
wrap: none
filters: [readme.lua]

website:
  open-graph: true
  page-navigation: true
  navbar:
    background: primary
    search: true
    left:
      - { text: Book, href: 00_first_answer.ipynb }
      - { text: Reference, href: reference.ipynb }
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - { text: Overview, href: index.ipynb }
      - { section: Start here, contents: "0[0-2]_*.ipynb" }
      - { section: The method, contents: [auto: "0[3-9]_*.ipynb", 10_var_and_cvar.ipynb] }
      - { section: Its evidence, contents: "1[1-2]_*.ipynb" }
      - { section: The default model, contents: "1[3-9]_*.ipynb" }
      - { section: The simulator, contents: "[34]*.ipynb" }
      - { section: Its paths in time, contents: "[56]*.ipynb" }
      - { section: Case studies, contents: "cases/*.ipynb" }
      - { section: More experiments, contents: "experiments/*.ipynb" }
      - glossary.ipynb
      - reference.ipynb
      - { section: Internals, href: internals/map.ipynb, contents: "internals/*.ipynb" }

metadata-files: [nbdev.yml]
