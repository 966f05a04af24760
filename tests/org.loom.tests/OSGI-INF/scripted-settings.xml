<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.loom.tests.scriptedSettings">
   <service><provide interface="org.loom.llm.SettingsSource"/></service>
   <implementation class="org.loom.tests.llm.ScriptedSettings"/>
</scr:component>
