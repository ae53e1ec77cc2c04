PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)

# The development environment fixes torch, so that trained networks repeat. That release has no build for Python 3.15.
PINS := "torch==2.13.0; python_version<'3.15'"

.PHONY: demo test floors export notebooks experiments priors bench docs readme quarto lab

demo: $(VENV)/installed  ## Fit 20 stocks, print their risk, and write a plot and a report
	$(BIN)/ssgen demo --data stocks

test: $(VENV)/installed  ## Every check; NB="04 cases/" runs only the notebooks whose names start so
	$(BIN)/python .ci/check.py $(NB)

floors:  ## Run the notebooks' tests with the oldest release of each dependency that the package allows
	$(MAKE) test VENV=.venv-floors PINS="$(shell $(PYTHON) .ci/floors.py)" NB=--notebooks

export: $(VENV)/installed  ## Format and clean the notebooks, and write ssgen/ from them
	$(BIN)/ruff format --quiet
	$(BIN)/nbdev-clean
	$(BIN)/nbdev-export

notebooks: $(VENV)/installed  ## Refresh the outputs of chapters, such as NB="04 cases/"
	$(BIN)/python .ci/notebooks.py execute $(NB)

experiments: $(VENV)/installed  ## Run the experiments in full, and save their outputs
	SSGEN_FULL=1 $(BIN)/python .ci/notebooks.py execute $(NB)

priors: $(VENV)/installed  ## Learn the priors again
	SSGEN_FULL=1 $(BIN)/python -c "from ssgen._book.learning import write_priors; write_priors('ssgen/_margins/priors.json')"

bench: $(VENV)/installed  ## Print the speed ratios and how time and memory grow
	SSGEN_FULL=1 $(BIN)/python .ci/examples.py speed

docs: readme  ## Build the site in _docs/, and write README.md
	$(BIN)/nbdev-docs

readme: quarto $(VENV)/installed  ## Write only README.md
	$(BIN)/nbdev-readme

# Left to itself, nbdev would install Quarto with sudo.
quarto:
	@command -v quarto >/dev/null || { \
		echo "This needs Quarto. Install it from https://quarto.org/docs/get-started/, or from conda-forge:"; \
		echo "    micromamba create -p DIR -c conda-forge quarto, and then: micromamba run -p DIR make $(MAKECMDGOALS)"; \
		exit 1; }

lab: $(VENV)/lab  ## Open the book in JupyterLab
	MATPLOTLIBRC="$(abspath nbs)" $(BIN)/jupyter lab --notebook-dir=nbs nbs/00_first_answer.ipynb $(LAB)

$(VENV)/lab: $(VENV)/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[lab]"
	touch $@

# Most of the dependencies' modules are never imported, so Python compiles each on first use, and must keep it.
unexport PYTHONDONTWRITEBYTECODE
$(VENV)/installed: settings.ini setup.py
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile $(PINS) --editable ".[dev,examples,netcdf,dask]"
	touch $@
