# Proves the theorems, extracts the checker and compiles certify-proved. Needs Coq 8.16 and OCaml.
# All that is made, but for the program, is in build/.

PROOFS   := $(wildcard trusted/*.v library/*.v theorems/*.v) Soundness.v
HINTS    := tools malformed flows packings preflows bundles cut_tree drawing pairs hints
SOURCES  := $(addsuffix .ml,json number claim $(HINTS) main)
COQ      := -R . Certify
OCAMLOPT := ocamlopt -inline 100 -w +a-4-9-40-41-42-44-45-70 -strict-sequence str.cmxa

vpath %.v trusted library theorems
vpath %.ml trusted hints testing
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all clean

all: certify-proved build/echo

certify-proved: build/proved.cmx $(SOURCES:%=build/%)
	cd build && $(OCAMLOPT) proved.cmx $(SOURCES) -o ../$@

build/echo: certify-proved build/echo.ml
	cd build && $(OCAMLOPT) proved.cmx json.cmx number.cmx echo.ml -o echo

build/proved.cmx: build/proved.ml
	cd build && $(OCAMLOPT) -w -a -c proved.mli proved.ml

# Coq lists each axiom and each unfinished proof on which the theorem rests. There must be none.
build/proved.ml: build/Extract.v build/Soundness.vo
	cd build && coqc $(COQ) Extract.v > assumptions.txt
	echo 'Closed under the global context' | diff - build/assumptions.txt

build/%.vo: build/%.v
	cd build && coqc $(COQ) $*.v

build/%.v: %.v
	@mkdir -p build && cp $< $@

build/%.ml: %.ml
	@mkdir -p build && cp $< $@

build/depends: $(addprefix build/,$(notdir $(PROOFS)))
	@command -v coqdep > /dev/null || { echo 'Coq is not installed: apt-get install coq' >&2; exit 1; }
	@cd build && coqdep $(COQ) $(notdir $^) | sed -E 's,([A-Za-z]+\.v),build/\1,g' > depends

clean:
	rm -rf build certify-proved

ifneq ($(MAKECMDGOALS),clean)
include build/depends
endif
