# Every target first installs what it is missing. README.md describes them.
TOOLS := scripts/with-tools
# Trunk would otherwise download its own wasm-bindgen and wasm-opt.
TRUNK := $(TOOLS) env TRUNK_OFFLINE=true trunk
# The tests against other people's tables are marked `#[ignore]`, so without this folder they count as ignored.
OUTSIDE_TABLES := $(wildcard ../shared/data/public)

.PHONY: serve dist test test-rust test-engines lint bench setup chromium browsers

setup:
	@scripts/setup build

# A target lists these first, so that a missing browser stops it before the long build.
chromium browsers:
	@scripts/setup $@

serve: setup
	@echo "Building and serving the site (the first build takes about 2 minutes)"
	$(TRUNK) serve --dist target/dev

dist: setup
	@echo "Building the release site into dist/ (about 6 minutes the first time)"
	$(TRUNK) build --release --dist target/site
	$(TOOLS) node scripts/release.js target/site dist

test-rust: setup
	@echo "Running the Rust tests (about 4 minutes the first time)"
	$(TOOLS) cargo test --workspace --locked $(if $(OUTSIDE_TABLES),-- --include-ignored --skip benchmark:: --skip with_pdflatex)

test: chromium test-rust dist
	@echo "Running the browser tests in Chromium (about 15 minutes)"
	$(TOOLS) playwright test

test-engines: chromium browsers dist
	@echo "Running the main journeys in Chromium, Firefox and WebKit (about 1 minute)"
	$(TOOLS) node --test tests/engines/journeys.test.js

bench: chromium dist
	@echo "Measuring the release site in Chromium (about 25 minutes; keep the machine idle)"
	$(TOOLS) node bench/run.js $(ONLY)
	$(TOOLS) cargo test -p abaci-engine --test search_tables --locked -- benchmark:: $(if $(OUTSIDE_TABLES),--ignored)

lint: setup
	@echo "Checking format, lints and types (about 3 minutes the first time)"
	$(TOOLS) cargo fmt --all --check
	$(TOOLS) cargo clippy --workspace --all-targets --locked -- -D warnings
	$(TOOLS) cargo clippy --workspace --target wasm32-unknown-unknown --locked -- -D warnings
	$(TOOLS) eslint .
	for project in types/*.json; do $(TOOLS) tsc --project $$project || exit; done
