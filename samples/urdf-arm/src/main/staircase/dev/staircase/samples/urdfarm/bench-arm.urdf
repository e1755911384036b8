<?xml version="1.0"?>
<!-- A small arm of six joints, which stands upright when all are at zero. Lengths are in metres. -->
<robot name="bench_arm">
  <link name="base"/>
  <link name="turret"/>
  <link name="upper_arm"/>
  <link name="forearm"/>
  <link name="sleeve"/>
  <link name="hand"/>
  <link name="flange"/>
  <link name="tool"/>

  <joint name="waist" type="revolute">
    <parent link="base"/>
    <child link="turret"/>
    <origin xyz="0 0 0.3"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="80" velocity="3"/>
  </joint>
  <joint name="shoulder" type="revolute">
    <parent link="turret"/>
    <child link="upper_arm"/>
    <origin xyz="0.05 0 0"/>
    <axis xyz="0 1 0"/>
    <limit lower="-1.9" upper="1.9" effort="80" velocity="3"/>
  </joint>
  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="forearm"/>
    <origin xyz="0 0 0.35"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.6" upper="2.6" effort="40" velocity="3"/>
  </joint>
  <joint name="twist" type="continuous">
    <parent link="forearm"/>
    <child link="sleeve"/>
    <origin xyz="0 0 0.3"/>
    <axis xyz="0 0 1"/>
  </joint>
  <joint name="bend" type="revolute">
    <parent link="sleeve"/>
    <child link="hand"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.1" upper="2.1" effort="10" velocity="5"/>
  </joint>
  <joint name="spin" type="continuous">
    <parent link="hand"/>
    <child link="flange"/>
    <origin xyz="0 0 0.07"/>
    <axis xyz="0 0 1"/>
  </joint>
  <joint name="mount" type="fixed">
    <parent link="flange"/>
    <child link="tool"/>
    <origin xyz="0 0 0.05"/>
  </joint>
</robot>
