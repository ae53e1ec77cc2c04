PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)

# The development environment fixes torch, so that trained networks repeat. The package itself takes any recent one.
TORCH := torch==2.13.0

.PHONY: demo test export notebooks experiments priors bench docs

demo: $(VENV)/installed  ## Fit 20 stocks, print their risk, and write a plot and a report
	$(BIN)/ssgen demo --data stocks

test: $(VENV)/installed  ## Every check; NB="04 fit_" runs only the notebooks whose names start so
	$(BIN)/python .ci/check.py $(NB)

export: $(VENV)/installed  ## Format the notebooks, and write ssgen/ and README.md from them
	$(BIN)/ruff format --quiet
	$(BIN)/nbdev_export
	$(BIN)/python .ci/book.py readme

notebooks: $(VENV)/installed  ## Refresh the outputs of chapters, such as NB="04 fit_"
	$(BIN)/python .ci/notebooks.py execute $(NB)

experiments: $(VENV)/installed  ## Run the experiments in full, and save their outputs
	SSGEN_FULL=1 $(BIN)/python .ci/notebooks.py execute $(NB)

priors: $(VENV)/installed  ## Learn the priors again
	SSGEN_FULL=1 $(BIN)/python -c "from ssgen._book.priors import write_priors; write_priors('ssgen/_core/priors.json')"

bench: $(VENV)/installed  ## Print the speed ratios and how time and memory grow
	SSGEN_FULL=1 $(BIN)/python .ci/examples.py speed

docs: $(VENV)/installed  ## Render the book and the reference to _docs/index.html
	$(BIN)/python .ci/book.py html

$(VENV)/installed: settings.ini setup.py
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check $(TORCH) --editable ".[dev,examples,dask]"
	touch $@
