node_modules/
/var/
/pub/media/
/pub/static/

# This machine's settings, which may hold passwords.
/app/etc/env.json
/.vscode/catalog.xml
