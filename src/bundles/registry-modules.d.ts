// The build makes a module for each classic script from the registry. `registry:widgets` registers every tag whose
// script is `widgets`, and exports their classes.
declare module 'registry:*' {}
