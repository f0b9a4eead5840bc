<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="steplint" tests="8" failures="2" errors="1" skipped="1">
  <testsuite name="models/brake.stp" tests="6" failures="2" errors="0" skipped="1">
    <testcase name="checked" classname="models/brake.stp" file="models/brake.stp">
      <system-out>schema: core, which holds only a part of a published schema&#39;s rules&#xA;checked: 6,422 instances, 31 rules&#xA;unchecked: most rules of the schema that this file declares; to check them, run: steplint schema install ap214e3&#xA;unchecked: 3 instances of entities that the schema lacks: vendor_note (2), vendor_layer (1)&#xA;unchecked: 1 reference into other files&#xA;unchecked: 2 checks skipped where a value is already reported as wrong&#xA;unchecked: where/curve.wr3 was not evaluated: it ran out of steps&#xA;disabled: practice/unused-*&#xA;ignored: 1 finding, by the configuration&#xA;baseline: 4 known findings left out&#xA;baseline: 2 findings fixed: structure/bounds (2)&#xA;minor: what only bends the standard, or is worth a remark: file (1)&#xA;at risk: properties (names, materials and other properties): 8 warnings&#xA;wrong: shape (the geometry of a part, or its units): 1 error&#xA;wrong: structure (the products, their versions, and how they are put together): 1 error</system-out>
    </testcase>
    <testcase name="header/time-stamp (note)" classname="models/brake.stp" file="models/brake.stp">
      <system-out>models/brake.stp: the file has no time stamp&#xA;  affects: file (the syntax and the header, which a program needs to read the file)&#xA;  only a note: no reader needs it</system-out>
    </testcase>
    <testcase name="topology/open-shell" classname="models/brake.stp" file="models/brake.stp" line="98">
      <failure message="the shell has a hole: 1 edge bounds only one face (part P-4 Pad)" type="error">models/brake.stp:98:21: the shell has a hole: 1 edge bounds only one face (part P-4 Pad)&#xA;  affects: shape (the geometry of a part, or its units)</failure>
    </testcase>
    <testcase name="global/design_constraint.wr1" classname="models/brake.stp" file="models/brake.stp" line="48">
      <failure message="a &#39;design constraint usage&#39; must point at a constraint, but #31 is a &#39;part definition&#39; (part D-3 Disc)" type="error">models/brake.stp:48:30: a &#39;design constraint usage&#39; must point at a constraint, but #31 is a &#39;part definition&#39; (part D-3 Disc)&#xA;  design = #31&#xA;  #41 (line 49) names it &#39;design constraint usage&#39;&#xA;  affects: structure (the products, their versions, and how they are put together)&#xA;  help: point at a constraint definition</failure>
    </testcase>
    <testcase name="practice/unnamed-face (warning)" classname="models/brake.stp" file="models/brake.stp" line="100">
      <system-out>models/brake.stp:100:20: #100 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:101:20: #101 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:102:20: #102 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:103:20: #103 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:104:20: #104 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:105:20: #105 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:106:20: #106 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)&#xA;models/brake.stp:107:20: #107 has no name (part P-4 Pad)&#xA;  affects: properties (names, materials and other properties)</system-out>
    </testcase>
    <testcase name="where/curve.wr3 (not evaluated)" classname="models/brake.stp" file="models/brake.stp">
      <skipped message="it ran out of steps">it ran out of steps</skipped>
    </testcase>
  </testsuite>
  <testsuite name="models/pin.stp" tests="1" failures="0" errors="0" skipped="0">
    <testcase name="checked" classname="models/pin.stp" file="models/pin.stp">
      <system-out>schema: ap214e3&#xA;checked: 120 instances, 410 rules</system-out>
    </testcase>
  </testsuite>
  <testsuite name="models/lost.stp" tests="1" failures="0" errors="1" skipped="0">
    <testcase name="checked" classname="models/lost.stp" file="models/lost.stp">
      <error message="models/lost.stp could not be checked: no such file">models/lost.stp could not be checked: no such file</error>
    </testcase>
  </testsuite>
</testsuites>
