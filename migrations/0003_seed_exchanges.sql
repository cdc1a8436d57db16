-- Up Migration

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, hello_message,
  subscribe_template,
  symbols_per_message, message_gap_ms,
  ack_match, ack_symbol_path, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_timestamp_path, rest_symbol_template, rest_requests_per_sec
) VALUES (
  'coinbase', 'Coinbase', 'USD',
  'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.',
  'wss://advanced-trade-ws.coinbase.com', '{"type":"subscribe","channel":"heartbeats"}',
  '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}',
  25, 200,
  'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error',
  'channel=market_trades', 'events[].trades[]',
  'product_id', 'price', 'trade_id', 'time', 'rfc3339',
  'https://api.coinbase.com/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1',
  'trades[0].price', 'trades[0].time', '{ASSET}-USD', 4
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, silence_timeout_sec,
  subscribe_template, symbol_template,
  symbols_per_message, message_gap_ms,
  ack_match, error_match,
  trade_channel_match,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match, rest_symbol_template, rest_requests_per_sec
) VALUES (
  'gemini', 'Gemini', 'USD',
  'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.',
  'wss://ws.gemini.com', 120,
  '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"',
  32, 250,
  'status=200', 'error',
  't & p & q',
  's', 'p', 't', 'E', 'unix_ns',
  'https://api.gemini.com/v1/pubticker/{SYMBOL}',
  'last', 'result=error', '{asset}usd', 1.5
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, ping_message, ping_interval_sec, retry_floor_sec,
  subscribe_template,
  symbols_per_message, message_gap_ms,
  ack_match, ack_symbol_path, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match,
  rest_busy_match, rest_symbol_template, rest_requests_per_sec
) VALUES (
  'kraken', 'Kraken', 'USD',
  'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.',
  'wss://ws.kraken.com/v2', '{"method":"ping"}', 30, 5,
  '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}',
  50, 250,
  'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false',
  'channel=trade', 'data[]',
  'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339',
  'https://api.kraken.com/0/public/Ticker?pair={SYMBOL}',
  'result.*.c[0]', 'error[0]',
  'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService', '{ASSET}USD', 0.9
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, ping_message, ping_interval_sec,
  subscribe_template,
  symbols_per_message, message_gap_ms,
  ack_match, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match, rest_requests_per_sec
) VALUES (
  'gateio', 'Gate', 'USDT',
  'An ack has the same channel and keys as a trade; only the event differs.',
  'wss://api.gateio.ws/ws/v4/', '{"time":{TIME},"channel":"spot.ping"}', 15,
  '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}',
  25, 100,
  'event=subscribe & result.status=success', 'event=subscribe & error',
  'channel=spot.trades & event=update', 'result',
  'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms',
  'https://api.gateio.ws/api/v4/spot/tickers?currency_pair={SYMBOL}',
  '[0].last', 'label', 10
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, ping_message, ping_interval_sec,
  subscribe_template, symbol_template,
  symbols_per_message, message_gap_ms,
  ack_match, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match,
  rest_busy_match, rest_requests_per_sec
) VALUES (
  'bybit', 'Bybit', 'USDT',
  'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.',
  'wss://stream.bybit.com/v5/public/spot', '{"op":"ping"}', 20,
  '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"',
  10, 100,
  'op=subscribe & success=true', 'op=subscribe & success=false',
  'topic^=publicTrade.', 'data[]',
  's', 'p', 'i', 'T', 'unix_ms',
  'https://api.bybit.com/v5/market/tickers?category=spot&symbol={SYMBOL}',
  'result.list[0].lastPrice', 'retCode!=0',
  'retCode=10006', 20
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, pair_suffix,
  notes,
  ws_endpoint, ping_message, ping_interval_sec, reconnect_match,
  subscribe_template, symbol_template,
  symbols_per_message, message_gap_ms,
  ack_match, ack_symbol_path, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match,
  rest_busy_match, rest_requests_per_sec
) VALUES (
  'okx', 'OKX', 'USDT',
  'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.',
  'wss://ws.okx.com:8443/ws/v5/public', 'ping', 20, 'event=notice & code=64008',
  '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}',
  25, 350,
  'event=subscribe', 'arg.instId', 'event=error',
  'arg.channel=trades & data', 'data[]',
  'instId', 'px', 'tradeId', 'ts', 'unix_ms',
  'https://www.okx.com/api/v5/market/ticker?instId={SYMBOL}',
  'data[0].last', 'code!=0',
  'code=50011', 5
);

INSERT INTO exchange_feeds (
  exchange_name, display_name, enabled, pair_suffix,
  notes,
  ws_endpoint, reconnect_match,
  subscribe_template, symbol_template,
  symbols_per_message, message_gap_ms,
  ack_match, error_match,
  trade_channel_match, array_path,
  symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format,
  rest_url,
  rest_price_path, rest_error_match, rest_requests_per_sec
) VALUES (
  'binance', 'Binance', false, 'USDT',
  'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.',
  'wss://stream.binance.com:9443/stream', 'e=serverShutdown | data.e=serverShutdown',
  '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"',
  50, 350,
  'id', 'code | error',
  'data.e=trade', 'data',
  's', 'p', 't', 'T', 'unix_ms',
  'https://api.binance.com/api/v3/ticker/price?symbol={SYMBOL}',
  'price', 'code', 10
);
