"""Running a job over files: in one process, in several, or on a cluster."""
