<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="band.mps"
   objectiveValue="-17.666666666666668"
   solutionTypeValue="1"
   solutionTypeString="basic"
   solutionStatusValue="1"
   solutionStatusString="optimal"
   solutionMethodString="dual"
   primalFeasible="1"
   dualFeasible="1"
   simplexIterations="1"
   writeLevel="1"/>
 <quality
   epRHS="9.9999999999999995e-07"
   epOpt="9.9999999999999995e-07"
   maxPrimalInfeas="0"
   maxDualInfeas="0"
   maxPrimalResidual="8.8817841970012523e-16"
   maxDualResidual="0"
   maxX="5"
   maxPi="1"
   maxSlack="46"
   maxRedCost="3"
   kappa="4.5"/>
 <linearConstraints>
  <constraint name="lim" index="0" status="LL" slack="0" dual="-1"/>
  <constraint name="need" index="1" status="LL" slack="0" dual="1"/>
  <constraint name="band" index="2" status="LL" slack="-3" dual="0.33333333333333331"/>
  <constraint name="loose" index="3" status="BS" slack="46" dual="0"/>
 </linearConstraints>
 <variables>
  <variable name="x" index="0" status="UL" value="3" reducedCost="-3"/>
  <variable name="y" index="1" status="BS" value="5" reducedCost="0"/>
  <variable name="z" index="2" status="BS" value="2" reducedCost="0"/>
  <variable name="w" index="3" status="BS" value="2.333333333333333" reducedCost="0"/>
  <variable name="u" index="4" status="LL" value="1" reducedCost="1"/>
  <variable name="f" index="5" status="SB" value="0" reducedCost="0"/>
 </variables>
</CPLEXSolution>
