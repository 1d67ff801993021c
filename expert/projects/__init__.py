"""Projects: positions, revisions and signed approvals."""
