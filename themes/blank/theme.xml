<?xml version="1.0"?>
<theme>
    <title>Vitrine Blank</title>
</theme>
