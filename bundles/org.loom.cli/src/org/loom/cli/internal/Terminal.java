package org.loom.cli.internal;

import java.io.BufferedReader;
import java.io.PrintWriter;

/** The three standard streams. */
public record Terminal(BufferedReader in, PrintWriter out, PrintWriter err) {
}
