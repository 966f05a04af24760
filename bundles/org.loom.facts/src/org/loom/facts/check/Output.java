package org.loom.facts.check;

/**
 * A file that a bundle contributes to the workbench's builder, as an OSGi service. The builder makes it again whenever
 * a world with no fault of form is saved. It must keep no state, as several worlds are built at once.
 */
public interface Output {

    /** The file's name within the world's folder of outputs, such as {@code scores.csv}. */
    String fileName();

    /**
     * The file's text.
     *
     * @throws org.loom.facts.BadInputException if this world has no such output; the builder shows the message
     */
    String render(Subject subject);
}
