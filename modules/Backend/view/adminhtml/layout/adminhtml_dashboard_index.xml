<?xml version="1.0"?>
<page>
    <head>
        <title>Dashboard</title>
    </head>
    <body>
        <referenceContainer name="content">
            <container name="dashboard.figures" htmlTag="div" htmlClass="figures"/>
            <container name="dashboard.panels" htmlTag="div" htmlClass="panels"/>
        </referenceContainer>
    </body>
</page>
