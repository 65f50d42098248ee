<?xml version="1.0"?>
<theme>
    <title>Vitrine Atelier</title>
    <parent>Vitrine/blank</parent>
</theme>
