package org.loom.tests.edit;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.edit.Edit;
import org.loom.edit.Target;

class DeletingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            entity X  | choice E { by X }                              | choice E
            entity X  | choice E { by A, X, B  on X, A }               | choice E { by A, B  on A }
            entity X  | choice E { by A, /* kept */ X  from X to B }   | choice E { by A /* kept */ to B }
            entity X  | choice E { then X is dead  then A is ill }     | choice E { then A is ill }
            entity X  | choice E { then A.fear toward X = 0.1 }        | choice E
            entity X  | entity C { toward X fear 0.1  toward A fear 1 } | entity C { toward A fear 1 }
            entity X  | channel C { between X intelligibility 0.2, A } | channel C { between A }
            entity X  | object O { owner X } change O time 3 { owner X } | object O
            entity X  | whatif W { do X is dead  do P  evidence X, A } | whatif W { do P  evidence A }
            choice X  | choice E { when X }                            | choice E
            choice X  | choice E { when (X or P) and not (not X) }     | choice E { when (P) }
            choice X  | choice E { when P and X and Q  because X }     | choice E { when P and Q }
            choice X  | choice E { when X or not P }                   | choice E
            choice X  | change A after X { ill }                       | change A time 3 { ill }
            choice X  | entity C { believes A "x" through X strong }   | entity C { believes A "x" strong }
            choice X  | expect P at X expect X expect X and Q          | expect Q
            choice X time 9 | choice E choice F                        | choice E time 10 choice F
            object X  | location L location M path L -> M behind X     | location L location M path L -> M
            location X | location L path L <-> X entity C { at X }     | location L entity C
            """)
    void whatRefersToANodeGoesWithIt(String declared, String before, String after) {
        String cast = "entity A entity B choice P choice Q\n";
        new Script(cast + declared + "\n" + before + "\n").delete("X").gives(cast + after + "\n");
    }

    @Test
    void aDeclarationTakesItsDocumentationAndOneEmptyLine() {
        new Script("""
                // Act one
                choice A

                /** About B. */
                choice B {
                    because A
                }

                // Act two
                choice C {
                    because A
                    because B // the main reason
                }

                choice D
                """).delete("B").delete("D").gives("""
                // Act one
                choice A

                // Act two
                choice C {
                    because A
                    // the main reason
                }
                """);
    }

    @Test
    void aRelationshipGoesWithTheShiftsThatMoveIt() {
        new Script("entity A { toward B fear 0.1 } entity B choice E { by A  then A.fear toward B = 1 }")
                .apply(Edit.Delete.of(Script.line(ConnectionKind.RELATIONSHIP, "A", "B")))
                .gives("entity A entity B choice E { by A }");
    }

    @Test
    void oneOfSeveralConsequencesIsToldApartByItsIndex() {
        new Script("entity A choice E { then A is ill  then A.fear = 1 }")
                .apply(Edit.Delete.of(Target.of(new Connection(ConnectionKind.CONSEQUENCE, "E", "A", 1))))
                .gives("entity A choice E { then A is ill }");
    }
}
