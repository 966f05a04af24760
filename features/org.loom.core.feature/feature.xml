<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loom.core.feature" label="Loom Core" version="0.1.0.qualifier" provider-name="Loom Workbench">
   <description>The language, the engines and the command line. Needs no display.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

   <plugin id="org.loom.api" version="0.0.0"/>
   <plugin id="org.loom.causal" version="0.0.0"/>
   <plugin id="org.loom.cli" version="0.0.0"/>
   <plugin id="org.loom.continuity" version="0.0.0"/>
   <plugin id="org.loom.diagram" version="0.0.0"/>
   <plugin id="org.loom.directive" version="0.0.0"/>
   <plugin id="org.loom.dsl" version="0.0.0"/>
   <plugin id="org.loom.dsl.ide" version="0.0.0"/>
   <plugin id="org.loom.edit" version="0.0.0"/>
   <plugin id="org.loom.facts" version="0.0.0"/>
   <plugin id="org.loom.history" version="0.0.0"/>
   <plugin id="org.loom.ingest" version="0.0.0"/>
   <plugin id="org.loom.inquiry" version="0.0.0"/>
   <plugin id="org.loom.json" version="0.0.0"/>
   <plugin id="org.loom.llm" version="0.0.0"/>
   <plugin id="org.loom.lsp" version="0.0.0"/>
   <plugin id="org.loom.mcp" version="0.0.0"/>
   <plugin id="org.loom.model" version="0.0.0"/>
   <plugin id="org.loom.narrative" version="0.0.0"/>
   <plugin id="org.loom.report" version="0.0.0"/>
   <plugin id="org.loom.story" version="0.0.0"/>
   <plugin id="org.loom.writing" version="0.0.0"/>
</feature>
