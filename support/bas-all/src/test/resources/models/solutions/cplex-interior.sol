<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="band.mps"
   objectiveValue="-17.666666666606183"
   solutionTypeValue="2"
   solutionTypeString="nonbasic"
   solutionStatusValue="1"
   solutionStatusString="optimal"
   solutionMethodString="barrier"
   primalFeasible="1"
   dualFeasible="1"
   barrierIterations="4"
   writeLevel="1"/>
 <quality
   barEpComp="1e-08"
   maxPrimalInfeas="0"
   maxPrimalResidual="3.1086244689504383e-15"
   maxX="4.9999999999595186"
   maxSlack="46.000000000010004"
   maxCompSlack="3.0573668921283582e-11"
   objGap="6.4744654082460329e-11"
   maxDualInfeas="0"
   maxDualResidual="9.4815266749037619e-12"
   maxPi="1.000000000010546"
   maxRedCost="2.9999999999755413"/>
 <linearConstraints>
  <constraint name="lim" index="0" slack="1.7763568394002505e-15" dual="-1.000000000010546"/>
  <constraint name="need" index="1" slack="-3.0480062918059048e-11" dual="0.99999999998608713"/>
  <constraint name="band" index="2" slack="-3" dual="0.33333333333333331"/>
  <constraint name="loose" index="3" slack="46.000000000010004" dual="0"/>
 </linearConstraints>
 <variables>
  <variable name="x" index="0" value="2.9999999999899987" reducedCost="-2.9999999999755413"/>
  <variable name="y" index="1" value="4.9999999999595186" reducedCost="6.1147337843062224e-12"/>
  <variable name="z" index="2" value="2.0000000000504805" reducedCost="1.5286778043484385e-11"/>
  <variable name="w" index="3" value="2.3333333333333335" reducedCost="0"/>
  <variable name="u" index="4" value="1" reducedCost="1"/>
  <variable name="f" index="5" value="0" reducedCost="0"/>
 </variables>
</CPLEXSolution>
