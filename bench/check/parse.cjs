// The least that any layout tool must do: find the themes and parse each one's layout files.
const { LayoutFiles } = require('../../dist/layout-engine/layout-files');
const { Project } = require('../../dist/project/project');

const project = new Project(process.argv[2]);
for (const theme of project.themes) new LayoutFiles(project, theme).readAll();
