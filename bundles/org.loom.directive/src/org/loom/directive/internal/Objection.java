package org.loom.directive.internal;

import java.util.Optional;

import org.loom.directive.Rejection;

/** Why a move is rejected. */
public record Objection(Rejection.Reason reason, String because) {
    static Optional<Objection> of(Rejection.Reason reason, String because) {
        return Optional.of(new Objection(reason, because));
    }
}
