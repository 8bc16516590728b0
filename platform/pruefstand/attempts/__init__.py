"""One person working on one variant: her drafts, her submissions, and the sheet that shows them."""
