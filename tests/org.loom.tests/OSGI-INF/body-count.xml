<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.loom.tests.bodyCount">
   <service><provide interface="org.loom.narrative.Scorer"/></service>
   <implementation class="org.loom.tests.narrative.BodyCount"/>
</scr:component>
