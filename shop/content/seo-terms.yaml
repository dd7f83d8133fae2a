# Demo data: short URLs that stand for another target.
- id: outdoor-jackets
  name: { de: Outdoorjacken, en: Outdoor jackets }
  to: { category: jackets }
