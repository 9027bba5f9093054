declare module '@cap-js/openapi' {
  const openapi: { compile: (model: object, options: object) => object };
  export = openapi;
}
