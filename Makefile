# `make help` lists the targets. Each one installs what it needs.

GO := scripts/with-go go
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
SYSTEM := $(shell uname -s | tr A-Z a-z)-$(shell uname -m)
BUNDLE := fixpoint-$(VERSION)-$(SYSTEM)
CLI_BUNDLE := fixpoint-cli-$(VERSION)-$(SYSTEM)
LINTER_VERSION := v2.15.0
LINTER := bin/golangci-lint-$(LINTER_VERSION)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261211212107-2c960c75c82f
APIDIFF := bin/apidiff-$(APIDIFF_VERSION)/apidiff

# The commit of each release, whose exported names must keep working.
RELEASES := bb72a5d 6c2610f

# The packages that start goroutines, tested again under the race detector.
CONCURRENT := ./solver ./solver/experiment ./storage ./widgets ./app/...

.PHONY: build run test lint api bench cli stage install uninstall package windows clean help

build: ## Build bin/fixpoint
	@scripts/need build
	$(GO) build $(BUILDMODE) -ldflags=-s -o bin/fixpoint .

run: build ## Build and open the window; ARGS=... is passed on
	@scripts/need run
	bin/fixpoint $(ARGS)

test: ## Run every test, those of the real window included
	@scripts/need build run test minizinc
	$(GO) test -timeout 30m ./...
	$(GO) test -timeout 30m -race -short $(CONCURRENT)

lint: $(LINTER) ## Run go vet and golangci-lint
	@scripts/need build
	$(GO) vet ./...
	scripts/with-go $(LINTER) run ./...

$(LINTER):
	GOBIN="$(CURDIR)/$(@D)" $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

api: $(APIDIFF) ## Check that the exported Go names of each release still work
	@scripts/need build
	scripts/with-go scripts/check-api "$(CURDIR)/$(APIDIFF)" $(RELEASES)

$(APIDIFF):
	GOBIN="$(CURDIR)/$(@D)" $(GO) install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

bench: build ## Time the solver on the Sudokus or models in the folder INSTANCES, beside the commands PEER and SAT if set
	$(GO) run ./internal/bench -instances "$$INSTANCES" -peer "$$PEER" -peer "$$SAT" $(ARGS)

cli: ## Build bin/fixpoint-cli: the commands only, static, with no need of libGL
	CGO_ENABLED=0 $(GO) build -ldflags=-s -o bin/fixpoint-cli ./cmd/fixpoint-cli

stage: build
	scripts/with-go packaging/stage dist/$(BUNDLE)

install: stage ## Install into PREFIX: /usr/local for root, ~/.local for others
	@scripts/need run
	dist/$(BUNDLE)/install

uninstall: stage ## Remove what make install put into PREFIX
	dist/$(BUNDLE)/install --remove

# Distributions expect a program that can be loaded at any address.
package: BUILDMODE := -buildmode=pie
package: stage cli ## Make a .deb and two tarballs in dist/
	@scripts/need package
	packaging/tarball dist/$(BUNDLE)
	rm -rf dist/$(CLI_BUNDLE) && mkdir dist/$(CLI_BUNDLE)
	cp bin/fixpoint-cli LICENSE dist/$(CLI_BUNDLE)
	scripts/with-go packaging/notices ./cmd/fixpoint-cli >dist/$(CLI_BUNDLE)/NOTICES.md
	packaging/tarball dist/$(CLI_BUNDLE)
	packaging/deb dist/$(BUNDLE) $(VERSION)

windows: ## Cross-build the Windows programs, as a .zip in dist/
	@scripts/need windows
	scripts/with-go packaging/windows $(VERSION)

clean: ## Remove bin/ and dist/
	rm -rf bin dist

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1	/p' Makefile | expand -t 12
