<?xml version="1.0" encoding="utf-8"?>
<!-- written by certify verify -->
<testsuites name="certify verify" tests="31" failures="0" errors="0">
  <testsuite name="certify verify" tests="31" failures="0" errors="0" skipped="0" time="38.0">
    <testcase classname="menger" name="augmenting-paths">
    </testcase>
    <testcase classname="menger" name="blocking-flows">
    </testcase>
    <testcase classname="menger" name="pseudoflow">
    </testcase>
    <testcase classname="menger" name="push-relabel">
    </testcase>
    <testcase classname="menger" name="suurballe">
    </testcase>
    <testcase classname="menger" name="network-simplex">
    </testcase>
    <testcase classname="menger" name="cost-scaling">
    </testcase>
    <testcase classname="paths" name="eulerian-reroute">
    </testcase>
    <testcase classname="paths" name="eulerian-linear">
    </testcase>
    <testcase classname="paths" name="two-paths">
    </testcase>
    <testcase classname="paths" name="perl-shiloach-dag">
    </testcase>
    <testcase classname="paths" name="perl-shiloach-planar">
    </testcase>
    <testcase classname="paths" name="perl-shiloach-chordal">
    </testcase>
    <testcase classname="paths" name="perl-shiloach-edge">
    </testcase>
    <testcase classname="paths" name="clause-learning">
    </testcase>
    <testcase classname="paths" name="cp-sat">
    </testcase>
    <testcase classname="t-paths" name="iwata-yokoi">
    </testcase>
    <testcase classname="t-paths" name="gabow-stallmann">
    </testcase>
    <testcase classname="multiflow" name="iwata-yokoi">
    </testcase>
    <testcase classname="connectivity" name="henzinger">
    </testcase>
    <testcase classname="connectivity" name="sweep">
    </testcase>
    <testcase classname="connectivity" name="links">
    </testcase>
    <testcase classname="connectivity" name="fans">
    </testcase>
    <testcase classname="connectivity" name="nagamochi-ibaraki">
    </testcase>
    <testcase classname="pendant-pair" name="matching-ends">
    </testcase>
    <testcase classname="cut-tree" name="gusfield">
    </testcase>
    <testcase classname="matching" name="hopcroft-karp">
    </testcase>
    <testcase classname="matching" name="edmonds">
    </testcase>
    <testcase classname="min-cost-flow" name="network-simplex">
    </testcase>
    <testcase classname="min-cost-flow" name="cost-scaling">
    </testcase>
    <testcase classname="run" name="reaches a verdict">
    </testcase>
  </testsuite>
</testsuites>
