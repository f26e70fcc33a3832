import { describe, expect, it } from 'vitest';
import { scriptsAmong } from './support.js';

const MAKEFILE = `
GO ?= go
MODULES := api cli
include tools.mk
.DEFAULT_GOAL := lint

ifeq ($(FIX),1)
  MODE = --fix
else ifdef QUIET
  MODE = --quiet
else
  MODE = --no-fix # the default
endif

define each
$(foreach module,$(MODULES),(cd $(module) && $(1)) &&) true
endef

lint: ruff
	@$(GO) run $(LINTER) run $(ARGS)
ruff:
	ruff check $(strip $(MODE) $(if $(STRICT),--preview))
strict: STRICT = 1
strict: ruff
vet:
	$(call each,go vet $$PWD)
format:
ifdef CI
	black --check .
else
	black .
endif
FEATURES_full = --all-features
clippy-%:
	cargo clippy $(FEATURES_$(@:clippy-%=%)) --profile $*
%: common-%
common-spell:
	codespell $(shell git ls-files) $(HOME)
LOOP = $(LOOP) $(LOOP)
loop:
	echo $(LOOP)
`;

describe('make', () => {
  const run = scriptsAmong({
    Makefile: MAKEFILE,
    'tools.mk': 'LINTER := example.com/golangci-lint@v2\n',
    'sub/Makefile': 'all:\n\tyamllint .\n',
  });
  const linter = 'run example.com/golangci-lint@v2 run';

  it.each([
    ['make', ['ruff check --no-fix', `go ${linter} `]],
    ['make -j 4 FIX=1 lint GO=go1.22 ARGS=-v', ['ruff check --fix', `go1.22 ${linter} -v`]],
    ['make ruff QUIET=y', ['ruff check --quiet']],
    ['make strict', ['ruff check --no-fix --preview']],
    ['make vet', ['(cd api && go vet $PWD) && (cd cli && go vet $PWD) && true']],
    ['make format', ['black --check .', 'black .']],
    ['make format CI=1', ['black --check .']],
    ['make clippy-full', ['cargo clippy --all-features --profile full']],
    ['make spell', ['codespell $(git ls-files) $(: HOME)']],
    ['make --directory=sub', ['yamllint . @ sub']],
    ['make missing', []],
    ['make -f other.mk lint', []],
  ])('follows %s', async (line, expected) => {
    expect(await run(line)).toEqual(expected);
  });

  it('ends a variable that refers to itself', async () => {
    expect((await run('make loop')).join()).toContain('$(: …)');
  });
});
