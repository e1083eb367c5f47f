<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="stone" tilewidth="16" tileheight="16" spacing="2" margin="1" tilecount="6" columns="3">
 <image source="stone.png" width="54" height="36"/>
 <tile id="4" type="spikes">
  <properties>
   <property name="damage" type="int" value="5"/>
  </properties>
 </tile>
</tileset>
