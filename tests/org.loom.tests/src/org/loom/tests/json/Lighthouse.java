package org.loom.tests.json;

/** One small story in three spellings. */
final class Lighthouse {
    /** The paper's edition, with unknown keys at every depth, a flashback and a gap in the telling. */
    static final String PAPER = """
            {"x_top": {"big": 123456789012345678901234567890, "list": [1.50, null, "\\u2028\\b"]},
             "locations": {
              "LOC_TOWER": {"name": "The tower", "description": "Ninety steps.", "capacity": 3,
                "ambient_state": {"wind chill": {"value": 0.7, "volatility": 0, "x": 1}}},
              "LOC_REEF": {"name": "Reef", "description": ""}},
             "objects": {"OBJ_LAMP": {"id": "OBJ_LAMP", "name": "Lamp", "location_id": "LOC_TOWER", "owner_id": null,
                "properties": {"wick": "dry", "oil": "low"},
                "affordances": [{"action": "warn", "target_type": "Ship", "x": [2]}]}},
             "entities": {
              "ENT_MAREN": {"id": "ENT_MAREN", "name": "Maren", "location_id": "LOC_TOWER", "status": "healthy",
                "traits": {"pride": {"value": 0.6, "inertia": 0.5, "x": true}, "guilt": {"value": 0.1, "inertia": 0.2}},
                "beliefs": [{"target_id": "OBJ_GHOST_SHIP", "perceived_state": "It is \\"real\\"", "confidence": 1,
                  "inertia": 0.9, "x": "b"}],
                "state_timeline": [
                  {"fabula_time": 3000, "triggered_by": "EVT_WRECK",
                   "traits": {"guilt": {"value": 0.7, "inertia": 0.2}}},
                  {"fabula_time": 500, "triggered_by": null, "status": "ill", "x": 3}]},
              "ENT_JOSS": {"id": "ENT_JOSS", "name": "Joss", "location_id": "LOC_REEF", "status": "injured",
                "traits": {}, "constants": ["cannot swim"]}},
             "events": [
              {"id": "EVT_DARK", "description": "The lamp goes out.", "fabula_time": 1000, "syuzhet_index": 9,
               "event_type": "outcome", "x": {}},
              {"id": "EVT_WRECK", "description": "A boat strikes.", "fabula_time": 3000, "syuzhet_index": 0,
               "event_type": "outcome", "target_ids": ["ENT_JOSS"], "when": "EVT_DARK and not EVT_RELIT"},
              {"id": "EVT_RELIT", "description": "She climbs.", "fabula_time": 2000, "syuzhet_index": 40,
               "event_type": "choice", "occurs": false},
              {"id": "EVT_UTT_DENIAL", "description": "She denies it.", "fabula_time": 4000, "syuzhet_index": 4,
               "event_type": "utterance", "speaker_id": "ENT_MAREN", "addressee_ids": ["ENT_JOSS"], "actor_ids": [],
               "via_channel_id": "CHN_HORN", "content": "It burned all night.", "truth_value": "false"}],
             "world_traits": {"WORLD_FOG": {"id": "WORLD_FOG", "name": "Fog", "description": "Every autumn.",
               "category": "environment", "magnitude": {"value": 0.9, "inertia": 0.8},
               "affected_domains": ["Economic", "physical"]}},
             "channels": {"CHN_HORN": {"id": "CHN_HORN", "name": "Horn", "medium": "fog horn",
               "participant_ids": ["ENT_MAREN", "ENT_JOSS"], "intelligibility": {"ENT_JOSS": 0.4, "ENT_MAREN": 1}}},
             "causal_topology": [
              {"source_id": "WORLD_FOG", "target_id": "EVT_DARK", "causality_type": "chain_reaction",
               "mechanism": "physical_force", "fabula_time": 0, "world_id": "draft 2"},
              {"source_id": "EVT_WRECK", "target_id": "ENT_MAREN", "causality_type": "mutation",
               "mechanism": "emotional", "fabula_time": 3000, "trait_target": "guilt", "trait_delta": 0.6},
              {"source_id": "EVT_UTT_DENIAL", "target_id": "ENT_JOSS", "causality_type": "mutation_social",
               "mechanism": "betrayal", "fabula_time": 4000, "trait_target": "affinity", "trait_delta": -0.5,
               "rel_counterpart_id": "ENT_MAREN", "x": null}],
             "spatial_topology": [{"source_id": "LOC_TOWER", "target_id": "LOC_REEF", "barrier_item_id": "", "x": 4}],
             "social_topology": [{"source_entity_id": "ENT_JOSS", "target_entity_id": "ENT_MAREN", "x": 5,
               "metrics": {"fear": {"value": 0, "observed": false}, "affinity": {"value": -0.2, "x": 6}}}],
             "narrative_style": {"format": "verse", "x": 7},
             "world_facts": [{"id": "FACT_OIL", "topic": "Lamp oil", "summary": "It thickens in frost."}]}
            """;

    /** The later edition, as a full dump with its nulls. */
    static final String LATER = """
            {"locations": {"LOC_TOWER": {"id": "LOC_TOWER", "node_type": "Location", "name": "Tower",
               "description": "", "ambient_state": {}, "world_id": "factual"}},
             "objects": {"OBJ_LAMP": {"id": "OBJ_LAMP", "name": "Lamp", "location_id": null, "owner_id": "ENT_MAREN",
               "properties": {}, "affordances": [], "state_timeline": [{"fabula_time": 5, "triggered_by": "EVT_DARK",
                 "location_id": "LOC_TOWER", "owner_id": null, "set_location_null": true, "set_owner_null": true,
                 "properties_set": {"lit": "no"}, "properties_unset": ["warm"], "world_id": "shadow"}]}},
             "entities": {"ENT_MAREN": {"id": "ENT_MAREN", "name": "Maren", "location_id": "LOC_TOWER",
               "status": "healthy", "constants": [], "beliefs": [], "world_id": "factual",
               "traits": {"pride": {"value": 0.6, "inertia": 0.5, "exogenous_noise": 0.0},
                          "guilt": {"value": 0.1, "inertia": 0.5, "exogenous_noise": 0.25}},
               "concerns": [{"concern_id": "CCN_NAME", "proposition_id": "PROP_LIT", "polarity": "desire",
                 "activation_fabula_window": [0, 9], "kind": null, "counter_concern_ids": [], "state_timeline": []}],
               "state_timeline": [{"fabula_time": 5, "triggered_by": "EVT_DARK", "traits": {}, "status": null,
                 "location_id": null, "beliefs_added": [], "beliefs_invalidated": ["OBJ_LAMP::PROP_LIT"],
                 "belief_confidence_updates": [{"target_id": "OBJ_LAMP", "proposition_id": null,
                   "new_confidence": 0.1, "new_inertia": null}], "world_id": "factual"}]}},
             "events": [{"id": "EVT_DARK", "description": "Dark", "fabula_time": 5, "syuzhet_index": 1,
               "event_type": "outcome", "actor_ids": [], "target_ids": [], "content": null, "speaker_id": null,
               "addressee_ids": [], "via_channel_id": null, "truth_value": null, "at_location_id": "LOC_TOWER",
               "intensity": 7.5, "resolves_proposition_ids": [], "asserts_proposition_id": null,
               "denies_proposition_id": "PROP_LIT", "superseded_by_event_id": null, "world_id": "factual"}],
             "world_traits": {"WORLD_FOG": {"id": "WORLD_FOG", "name": "Fog", "description": "", "category": "ecology",
               "magnitude": {"value": 0.9, "inertia": 0.8, "exogenous_noise": 0.0}, "affected_domains": [],
               "proposition_id": null, "state_timeline": []}},
             "channels": {},
             "causal_topology": [
              {"source_id": "WORLD_FOG", "target_id": "ENT_MAREN", "causality_type": "chain_reaction",
               "mechanism": "legal", "fabula_time": 0, "necessity": "contributory", "trait_target": null},
              {"source_id": "EVT_DARK", "target_id": "ENT_MAREN", "causality_type": "mutation", "mechanism": "social",
               "fabula_time": 5, "necessity": "sufficient", "trait_delta": null, "rel_counterpart_id": null},
              {"source_id": "OBJ_LAMP", "target_id": "EVT_DARK", "causality_type": "affordance_gate",
               "mechanism": "physical", "fabula_time": 5, "necessity": "necessary"}],
             "spatial_topology": [{"source_id": "LOC_TOWER", "target_id": "LOC_TOWER", "connection_type": "passage",
               "bidirectional": false, "destroyed_at_fabula": null}],
             "social_topology": [], "narrative_style": null, "world_facts": [],
             "propositions": [{"proposition_id": "PROP_LIT", "description": "The lamp burns all through the night",
               "kind": "outcome", "truth_at_fabula": {"5": false, "0": true}, "inverse_proposition_id": null}],
             "shadow_entities": {}, "shadow_removed_event_ids": {"calm": ["EVT_DARK"]},
             "shadow_causal_topology": {"calm": {"EVT_DARK|ENT_MAREN|mutation|": {"causal_force": 1.0}}}}
            """;

    /** In the language, with what only the language has. */
    static final String LOOM = """
            world "The Dark Light"
            location Tower
            location Reef
            path Tower <-> Reef
            entity Maren { at Tower  trait guilt 0.1  toward Joss affinity 0.5  toward Joss fear 0.1 inertia 0.9 }
            entity Joss { at Reef  believes Lamp "It is lit" mistaken }
            object Lamp { at Tower }
            world trait Fog { magnitude 0.9 }
            choice Sleeps "Maren sleeps" time 10 { by Maren  then Maren has Lamp  then Lamp.wick = "cold" }
            possible choice Climbs time 11 { by Maren  when not Sleeps  then Maren.affinity toward Joss += 0.2 }
            outcome Wreck time 20 {
                on Joss  at Reef
                because Sleeps force 9
                then Joss is injured
                then Maren.guilt += 0.5 strong
                then Maren.affinity toward Joss = 0.8
                then Maren.fear toward Joss = 0.9
                then Joss believes Lamp "It was dark" instead
                then Fog = 0.2 "It lifts"
                then Maren drops Lamp
                waive unreachable for Joss "He drifts there."
            }
            revelation Told time 30 { by Joss  because Wreck  then Maren at Reef  then Joss forgets Fog }
            whatif Awake "She stays up" time 5 { do not Sleeps  evidence Maren  expect not Wreck at Told }
            expect Maren.guilt > 0.5 and (Wreck or Joss knows Sleeps)
            """;

    private Lighthouse() {
    }
}
