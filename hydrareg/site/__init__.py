"""The formula site: Jinja renders Markdown from the specs, and MkDocs builds it."""
