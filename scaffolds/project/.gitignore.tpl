node_modules/
/var/
/pub/media/
/pub/static/

# This machine's settings, which may hold passwords.
/app/etc/env.json
/app/etc/crypt.key
/.vscode/catalog.xml
