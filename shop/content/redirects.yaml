# Demo data: URLs that have moved.
- { path: /hilfe, to: { treePage: service } }
- { path: /camping-special, to: { landingPage: first-night-out }, status: 302 }
