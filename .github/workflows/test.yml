name: test
on: [push, pull_request]
permissions:
  contents: read
env:
  PIP_EXTRA_INDEX_URL: https://download.pytorch.org/whl/cpu # pip prefers its small "+cpu" builds of torch
jobs:
  test:
    name: ${{ matrix.name }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: every check, os: ubuntu-latest, python: "3.11", run: make test }
          - { name: oldest dependencies, os: ubuntu-latest, python: "3.11", run: make floors }
          - name: newest Python # a dependency of skfolio is built from source there
            os: ubuntu-latest
            python: "3.15"
            run: sudo apt-get update && sudo apt-get install -y libopenblas-dev && make test NB=--notebooks
          - { name: macOS, os: macos-latest, python: "3.13", run: make test NB=--notebooks }
          - name: Windows
            os: windows-latest
            python: "3.13"
            run: pip install -e ".[dev,examples,netcdf,dask]" && python .ci/check.py --notebooks
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: settings.ini
      - run: ${{ matrix.run }}
        shell: bash
