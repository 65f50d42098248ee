{
  "extends": "./tsconfig.vitrine.json",
  "compilerOptions": {
    "strict": true
  }
}
