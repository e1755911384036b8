package dev.staircase.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Has Maven configure the running goal for another module, from that module's own POM. */
record Modules(LifecycleExecutor lifecycle, MavenPluginManager plugins) {
  <M extends Mojo> M configure(
      Class<M> type, MavenProject module, MavenSession session, MojoExecution running)
      throws MojoFailureException {
    String goal =
        "%s:%s:%s:%s@%s"
            .formatted(
                running.getGroupId(),
                running.getArtifactId(),
                running.getVersion(),
                running.getGoal(),
                running.getExecutionId());
    MavenSession there = session.clone();
    there.setCurrentProject(module);
    try {
      MojoExecution planned =
          lifecycle.calculateExecutionPlan(there, goal).getMojoExecutions().get(0);
      // The running descriptor gives a mojo of our own class loader.
      MojoExecution execution =
          new MojoExecution(
              running.getMojoDescriptor(), running.getExecutionId(), running.getSource());
      execution.setConfiguration(planned.getConfiguration());
      Mojo mojo = plugins.getConfiguredMojo(Mojo.class, there, execution);
      plugins.releaseMojo(mojo, execution);
      return type.cast(mojo);
    } catch (Exception e) {
      // Planning alone declares ten exceptions with no other type in common.
      throw new MojoFailureException(module.getArtifactId() + ": " + e.getMessage(), e);
    }
  }
}
