# Proves the theorems, extracts the checker and compiles certify-proved. Needs Coq 8.16 and OCaml.
# All that is made, but for the program, is in build/.

PROOFS  := $(wildcard trusted/*.v library/*.v theorems/*.v) Soundness.v
HINTS   := tools flows packings preflows bundles cut_tree drawing pairs hints
MODULES := json number claim $(HINTS) main
COPIES  := $(addprefix build/,$(notdir $(PROOFS)))
COQ     := -R . Certify
OCAMLOPT := ocamlopt -inline 100 -w +a-4-9-40-41-42-44-45-70 -strict-sequence

vpath %.v trusted library theorems
vpath %.ml trusted hints
.NOTPARALLEL:
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: clean

certify-proved: build/proved.cmx $(MODULES:%=build/%.ml)
	cd build && $(OCAMLOPT) str.cmxa proved.cmx $(MODULES:%=%.ml) -o ../$@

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

build/depends: $(COPIES)
	@cd build && coqdep $(COQ) $(notdir $^) | sed -E 's,([A-Za-z]+\.v),build/\1,g' > depends

clean:
	rm -rf build certify-proved

ifneq ($(MAKECMDGOALS),clean)
include build/depends
endif
