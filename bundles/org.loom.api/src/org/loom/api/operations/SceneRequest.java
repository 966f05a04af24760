package org.loom.api.operations;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.directive.Directive;
import org.loom.writing.Manner;
import org.loom.writing.QueryType;

/**
 * A scene, as a user asks for it. The same request on the same world always gives the same brief.
 *
 * @param whatIf for an intervention or a counterfactual
 * @param pick for a directive: the rank of its candidate, 0 for canon, or null for the winner
 * @param scene its last event, or that event's telling index in canon; null for the default, or a directive's own
 * @param from its first event or index; a directive finds its own
 * @param query the user's own words, which are kept with the version and are not shown to the renderer
 * @param force whether to write the scene of a what-if that changes nothing
 */
public record SceneRequest(QueryType type, @Nullable WhatIfRequest whatIf, @Nullable Directive directive,
        @Nullable Integer pick, @Nullable String scene, @Nullable String from, List<String> focus, Manner manner,
        @Nullable String query, boolean force) {

    public SceneRequest {
        focus = List.copyOf(focus);
    }

    /** A scene of the story as it is. */
    public static SceneRequest observation() {
        return of(QueryType.OBSERVATION, null, null, null);
    }

    /** A counterfactual if it has evidence, and else an intervention. */
    public static SceneRequest whatIf(WhatIfRequest request) {
        return of(request.evidence().isEmpty() ? QueryType.INTERVENTION : QueryType.COUNTERFACTUAL, request, null,
                null);
    }

    public static SceneRequest counterfactual(WhatIfRequest request) {
        return of(QueryType.COUNTERFACTUAL, request, null, null);
    }

    public static SceneRequest directive(Directive directive, @Nullable Integer pick) {
        return of(QueryType.DIRECTIVE, null, directive, pick);
    }

    public SceneRequest at(@Nullable String last) {
        return new SceneRequest(type, whatIf, directive, pick, last, from, focus, manner, query, force);
    }

    public SceneRequest from(@Nullable String first) {
        return new SceneRequest(type, whatIf, directive, pick, scene, first, focus, manner, query, force);
    }

    public SceneRequest focusing(List<String> characters) {
        return new SceneRequest(type, whatIf, directive, pick, scene, from, characters, manner, query, force);
    }

    public SceneRequest in(Manner other) {
        return new SceneRequest(type, whatIf, directive, pick, scene, from, focus, other, query, force);
    }

    public SceneRequest asked(@Nullable String words) {
        return new SceneRequest(type, whatIf, directive, pick, scene, from, focus, manner, words, force);
    }

    public SceneRequest forced() {
        return new SceneRequest(type, whatIf, directive, pick, scene, from, focus, manner, query, true);
    }

    private static SceneRequest of(QueryType type, @Nullable WhatIfRequest whatIf, @Nullable Directive directive,
            @Nullable Integer pick) {
        return new SceneRequest(type, whatIf, directive, pick, null, null, List.of(), Manner.PLAIN, null, false);
    }
}
