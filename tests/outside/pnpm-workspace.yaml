# A workspace of its own, so that only `npm run test:outside` installs these large tools.
# Its packages lie side by side, because Node under Wine does not follow pnpm's links.
nodeLinker: hoisted
