<?xml version="1.0"?>
<theme>
    <title>Vitrine Admin</title>
</theme>
