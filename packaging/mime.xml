<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fixpoint">
    <comment>Fixpoint session</comment>
    <sub-class-of type="application/json"/>
    <icon name="fixpoint"/>
    <glob pattern="*.fixpoint"/>
  </mime-type>
  <mime-type type="text/x-minizinc">
    <comment>MiniZinc model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mzn"/>
  </mime-type>
  <mime-type type="text/x-minizinc-data">
    <comment>MiniZinc data</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.dzn"/>
  </mime-type>
  <mime-type type="text/x-flatzinc">
    <comment>FlatZinc model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.fzn"/>
  </mime-type>
  <mime-type type="text/x-dimacs-graph">
    <comment>DIMACS graph</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.col"/>
  </mime-type>
</mime-info>
