"""Who is worse off under a new plan: beyond the noise of the simulation, and by enough to matter."""
