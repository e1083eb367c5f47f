<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="24" tileheight="32" tilecount="2" columns="0">
 <tile id="0">
  <image width="8" height="32" source="lamp.png"/>
 </tile>
 <tile id="3" type="chest">
  <properties>
   <property name="gold" value="1"/>
   <property name="locked" value="no"/>
   <property name="wood" value="oak"/>
  </properties>
  <image width="24" height="20" source="chest.png"/>
 </tile>
</tileset>
