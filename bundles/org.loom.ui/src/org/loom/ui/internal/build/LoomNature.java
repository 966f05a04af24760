package org.loom.ui.internal.build;

import java.util.stream.Stream;

import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose worlds the builder checks. */
public final class LoomNature implements IProjectNature {
    public static final String ID = "org.loom.ui.nature";

    private IProject project;

    public static void addTo(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID)).distinct()
                .toArray(String[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(LoomBuilder.ID);
        description.setBuildSpec(Stream.concat(others(description), Stream.of(builder)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(others(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
        ProblemMarkers.clear(project);
    }

    private static Stream<ICommand> others(IProjectDescription description) {
        return Stream.of(description.getBuildSpec()).filter(each -> !each.getBuilderName().equals(LoomBuilder.ID));
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
