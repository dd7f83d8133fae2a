# Demo data. Anyone can read these codes here, so a real shop needs its own.
- code: SUMMER
  promotion: summer-voucher

- code: WELCOME
  promotion: welcome-voucher
  limitPerCustomer: 1

- code: FREESHIP
  promotion: shipping-voucher
  limit: 1000

- code: SOCKS
  promotion: sock-voucher
