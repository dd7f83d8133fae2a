# Demo data. A secret comes from the environment variable that secretFrom names.
# Outside production, developmentSecret stands in for it.
- id: demo-storefront
  name: Demo Storefront
  secretFrom: DEMO_STOREFRONT_SECRET
  developmentSecret: demo-secret
  grants: [client_credentials, authorization_code, refresh_token]
  scopes: [shop-guest, shop-customer]
  redirectUris: [http://127.0.0.1:3000/callback]
  postLogoutRedirectUris: [http://127.0.0.1:3000/]
  allowedOrigins: [http://127.0.0.1:3000]
- id: demo-partner
  name: Demo Partner
  secretFrom: DEMO_PARTNER_SECRET
  developmentSecret: demo-secret
  grants: [client_credentials]
  scopes:
    - partner-catalog:write
    - partner-orders:write
    - partner-customers:write
    - partner-analytics:read
