/** Builds the components of a `jsLayout`. The `scope` binding then finds them by name. */
define(['uiLayout', '../lib/knockout/bootstrap'], (layout) => (config) => layout(config.components));
