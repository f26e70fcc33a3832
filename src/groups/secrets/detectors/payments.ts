import { assigned, type Detector, token } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const payments: readonly Detector[] = [
  token('stripe-key', 'Stripe live secret key', 'sk_live_ rk_live_ sk_prod_ sk_org_live_', /[A-Za-z\d]{20,247}/),
  token('stripe-test-key', 'Stripe test secret key', 'sk_test_ rk_test_', /[A-Za-z\d]{20,247}/),
  token('webhook-secret', 'Stripe or Svix webhook signing secret', 'whsec_', /[A-Za-z\d/+]{32,64}={0,2}/),
  token('square-token', 'Square access token', 'sq0atp-', /[\w-]{22}/),
  token('square-secret', 'Square application secret', 'sq0csp- sq0csb-', /[\w-]{43}/),
  assigned('square-oauth-token', 'Square access token', /square/, /EAAA[\w-]{60}/),
  token('braintree-token', 'Braintree access token', 'access_token$production$', /[a-z\d]{16}\$[\da-f]{32}/),
  assigned('paypal-secret', 'PayPal client secret', /paypal/, /E[\w-]{79}/),
  token('shopify-token', 'Shopify access token', 'shpat_ shpca_ shppa_ shpua_', /[\da-fA-F]{32}/),
  token('shopify-secret', 'Shopify app secret', 'shpss_', /[\da-fA-F]{32}/),
  assigned('razorpay-secret', 'Razorpay key secret', /razorpay.*secret/, /[A-Za-z\d]{24}/),
  token('flutterwave-key', 'Flutterwave secret key', 'FLWSECK- FLWSECK_TEST-', /[\da-f]{32}(?:-[a-z\d]{8,16})?-X/),
  token('plaid-token', 'Plaid access token', 'access-production- access-development-', /[\da-f-]{36}/),
  assigned('plaid-secret', 'Plaid secret', /plaid/, /[a-z\d]{30}/),
  token('paddle-key', 'Paddle API key', 'pdl_live_apikey_ pdl_sdbx_apikey_', /[a-z\d]{26}_[A-Za-z\d]{22}_[A-Za-z\d]{3}/),
  token('polar-token', 'Polar access token', 'polar_oat_ polar_pat_', /[\w-]{43}/),
  token('mercado-pago-token', 'Mercado Pago access token', 'APP_USR-', /\d{10,20}-\d{6}-[\da-f]{32}-\d{6,12}/),
  assigned('mollie-key', 'Mollie API key', /mollie/, /live_[A-Za-z\d]{30}/),
  assigned('gocardless-token', 'GoCardless access token', /gocardless/, /live_[\w-]{40}/),
  assigned('adyen-key', 'Adyen API key', /adyen/, /AQE\S{100,}/),
  token('easypost-key', 'EasyPost API key', 'EZAK EZTK', /[A-Za-z\d]{54}/),
  token('shippo-token', 'Shippo token', 'shippo_live_ shippo_test_', /[\da-f]{40}/),
  token('duffel-token', 'Duffel token', 'duffel_live_ duffel_test_', /[\w-]{43}/),
  assigned('lob-key', 'Lob API key', /(?:^|_)lob_/, /(?:live|test)_[\da-f]{35}/),
];
