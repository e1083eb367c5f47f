<?xml version="1.0" encoding="UTF-8"?>
<tileset name="stone" tilewidth="16" tileheight="16" tilecount="4" columns="4">
 <image source="stone.png" width="64" height="16"/>
 <tile id="0" type="solid"/>
 <tile id="1" type="platform"/>
 <tile id="2" type="spikes"/>
 <tile id="3" type="cracked"/>
</tileset>
