project:
  type: website

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    code-copy: true
    code-overflow: wrap
    grid: { body-width: 940px, margin-width: 200px }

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
      - contents.ipynb
      - { section: Extremes, contents: "0[0-4]_*.ipynb" }
      - { section: The paper, contents: [auto: "0[5-9]_*.ipynb", auto: "1*.ipynb"] }
      - { section: The default model, contents: [auto: "[23]*.ipynb", auto: "4[0-2]_*.ipynb"] }
      - { section: Time, contents: [auto: "4[3-9]_*.ipynb", auto: "5[0-8]_*.ipynb"] }
      - { section: The whole, contents: [59_questions.ipynb, auto: "6*.ipynb"] }
      - { section: Case studies, contents: "cases/*.ipynb" }
      - { section: More experiments, contents: "experiments/*.ipynb" }
      - glossary.ipynb
      - reference.ipynb
      - { section: Internals, href: internals/map.ipynb, contents: "internals/*/*.ipynb" }

metadata-files: [nbdev.yml]
