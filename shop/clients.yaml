# Demo data. A secret comes from the environment variable that secretFrom names.
# Outside production, developmentSecret stands in for it.
- id: demo-storefront
  secretFrom: DEMO_STOREFRONT_SECRET
  developmentSecret: demo-secret
  grants: [client_credentials]
  scopes: [shop-guest]
